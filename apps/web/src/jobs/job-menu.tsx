import type { Job, JobOverview } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import {
  ChevronDown,
  Database,
  FolderUp,
  Pencil,
  Search,
  Trash2,
  TriangleAlert,
  Upload,
} from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../components/button.tsx';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '../components/menu.tsx';
import { toast } from '../components/toast.tsx';
import { useJobs, useOverview, useServer } from '../data/queries.ts';
import { pickFiles, pickFolder } from './imports/open-files.ts';
import { setJob } from '../state/navigation.ts';
import { useWorkbench } from '../state/workbench.ts';
import { DeleteNotesDialog } from './delete-notes-dialog.tsx';
import { FindJobDialog } from './find-job-dialog.tsx';
import styles from './jobs.module.css';
import { DeleteJobDialog, RenameJobDialog } from './job-dialogs.tsx';

const MOST_LISTED = 8;

/** A job of notes alone stores no results, which is not worth saying. */
function contentsOf({ results, notes }: JobOverview): string[] {
  if (!notes) return [counted(results, 'result')];
  return [
    counted(notes.count, 'note'),
    ...(results > 0 ? [counted(results, 'stored result')] : []),
  ];
}

function JobItem({ job, open }: { job: Job; open: boolean }): ReactNode {
  const overview = useOverview().data;
  const size =
    open && overview
      ? [
          ...contentsOf(overview),
          counted(overview.patients, 'patient'),
          ...(overview.notes ? [] : [counted(overview.documents, 'document')]),
        ]
      : job.notes
        ? [counted(job.notes, 'note')]
        : [];
  return (
    <MenuItem
      checked={open}
      detail={size.join(', ')}
      hint={job.name && `Job ${job.id}`}
      onSelect={() => setJob(job.id)}
    >
      {job.name ?? `Job ${job.id}`}
    </MenuItem>
  );
}

export function JobMenu(): ReactNode {
  const id = useWorkbench((state) => state.job);
  const { data, refetch } = useJobs();
  const server = useServer().data;
  const overview = useOverview().data;
  const [dialog, setDialog] = useState<'rename' | 'delete' | 'delete-notes' | 'find'>();
  const close = (): void => setDialog(undefined);
  const jobs = data?.jobs ?? [];
  const job = jobs.find((each) => each.id === id);
  const trigger = (
    <Button icon={Database} className={styles.picker}>
      <span className="sr-only">Job: </span>
      <span className={styles.name}>
        {job?.name ?? (id === undefined ? 'No job' : `Job ${id}`)}
      </span>
      {overview && <span className={styles.size}> {contentsOf(overview)[0]}</span>}
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  const place = server?.store === 'mongodb' ? 'Jobs in MongoDB' : 'Jobs in this workspace';
  return (
    <>
      <Menu trigger={trigger} onOpen={() => void refetch()}>
        <MenuLabel>{place}</MenuLabel>
        {jobs
          .filter((each, i) => i < MOST_LISTED || each === job)
          .map((each) => (
            <JobItem key={each.id} job={each} open={each === job} />
          ))}
        {jobs.length > MOST_LISTED && (
          <MenuItem icon={Search} onSelect={() => setDialog('find')}>
            Find among {counted(jobs.length, 'job')}…
          </MenuItem>
        )}
        {data?.damaged.map((message) => (
          <MenuItem
            key={message}
            icon={TriangleAlert}
            detail={message}
            onSelect={() => toast(message, { tone: 'danger' })}
          >
            A job cannot be opened
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem
          icon={Upload}
          detail="Notes or results as CSV, xlsx or JSON, or an .nlpql file"
          onSelect={pickFiles}
        >
          Import…
        </MenuItem>
        <MenuItem icon={FolderUp} detail="One .txt file for each note" onSelect={pickFolder}>
          Read a folder of notes…
        </MenuItem>
        {job?.origin === 'imported' && (
          <>
            <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
              Rename this job…
            </MenuItem>
            <MenuItem icon={Trash2} danger onSelect={() => setDialog('delete')}>
              Delete this job…
            </MenuItem>
          </>
        )}
        {job?.origin === 'database' && job.notes !== undefined && (
          <MenuItem icon={Trash2} danger onSelect={() => setDialog('delete-notes')}>
            Delete this job’s notes…
          </MenuItem>
        )}
      </Menu>
      {dialog === 'find' && <FindJobDialog jobs={jobs} onClose={close} />}
      {job && dialog === 'rename' && <RenameJobDialog job={job} onClose={close} />}
      {job && dialog === 'delete' && <DeleteJobDialog job={job} onClose={close} />}
      {job && dialog === 'delete-notes' && <DeleteNotesDialog job={job} onClose={close} />}
    </>
  );
}
