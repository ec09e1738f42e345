import { call, createExport } from '@nlpql/api';
import type { ExportFormat } from '@nlpql/api';
import { counted, listed } from '@nlpql/evaluator';
import { useMutation } from '@tanstack/react-query';
import {
  Braces,
  ChevronDown,
  Database,
  DatabaseZap,
  Download,
  List,
  Sheet,
  Table,
} from 'lucide-react';
import { useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../components/menu.tsx';
import { saveFile } from '../../components/save-file.ts';
import { Spinner } from '../../components/states.tsx';
import { toast, toastError } from '../../components/toast.tsx';
import { useJobs, useServer } from '../../data/queries.ts';
import { useSettings } from '../../state/settings.ts';
import { useWorkbench } from '../../state/workbench.ts';
import { TupleChoice } from './tuple-choice.tsx';
import { WriteDialog } from './write-dialog.tsx';

/** The server prepares the file; the browser then streams it to disk, without holding it in the page's memory. */
async function download(format: ExportFormat, signal: AbortSignal): Promise<void> {
  const { job = '', source, define, phenotype, compilation } = useWorkbench.getState();
  const body = {
    source,
    format,
    name: phenotype,
    tuples: useSettings.getState().tuples,
    define: define?.name,
  };
  const {
    url,
    fileName,
    rows,
    skipped,
    warnings = [],
  } = await call(createExport, { params: { job }, body }, { signal });
  saveFile(url, fileName);
  const units = { ids: compilation.context, patients: 'patient', xlsx: 'patient', omop: 'patient' };
  const unit = format in units ? units[format as keyof typeof units] : 'row';
  const size = rows === undefined ? '' : ` (${counted(rows, unit)})`;
  for (const warning of warnings) toast(warning, { tone: 'danger' });
  if (skipped.length === 0) toast(`Downloading ${fileName}${size}.`);
  else
    toast(`${fileName} leaves out what cannot run: ${listed(skipped, 'and')}.`, { tone: 'danger' });
}

function DownloadChoices(props: {
  onChoose: (format: ExportFormat) => void;
  onWrite: () => void;
}): ReactNode {
  const { defines, context } = useWorkbench((state) => state.compilation);
  const define = useWorkbench((state) => state.define);
  const job = useWorkbench((state) => state.job);
  const origin = useJobs().data?.jobs.find(({ id }) => id === job)?.origin;
  const writable = useServer().data?.allowWrite && (origin === 'database' || origin === 'imported');
  const hasFinal = defines.some(({ final, clause }) => final && clause);
  return (
    <>
      <MenuItem
        icon={Table}
        detail="One line a patient: in or out, rows and days, by define"
        onSelect={() => props.onChoose('patients')}
      >
        Patient table, CSV
      </MenuItem>
      <MenuItem
        icon={Table}
        detail="The same, as a workbook"
        onSelect={() => props.onChoose('xlsx')}
      >
        Patient table, Excel
      </MenuItem>
      <MenuItem
        icon={Database}
        disabled={!define?.clause}
        detail={`The patients of ${define?.name ?? 'a define'}, with their first and last day`}
        onSelect={() => props.onChoose('omop')}
      >
        OMOP cohort table
      </MenuItem>
      <MenuSeparator />
      <MenuItem
        icon={Sheet}
        disabled={!hasFinal}
        detail={
          hasFinal
            ? 'The rows of the final defines, as ClarityNLP lays them out'
            : 'It needs a define that is marked final and can run'
        }
        onSelect={() => props.onChoose('main')}
      >
        Main CSV
      </MenuItem>
      <MenuItem
        icon={Sheet}
        detail="The other defines and the tasks’ results"
        onSelect={() => props.onChoose('intermediate')}
      >
        Intermediate CSV
      </MenuItem>
      <MenuItem
        icon={List}
        disabled={!define?.clause}
        detail={`The ${context}s of ${define?.name ?? 'a define'}, one to a line`}
        onSelect={() => props.onChoose('ids')}
      >
        Cohort ids
      </MenuItem>
      <MenuItem
        icon={Braces}
        detail="Every expression with its groups and rows"
        onSelect={() => props.onChoose('json')}
      >
        JSON
      </MenuItem>
      <TupleChoice />
      {writable && (
        <>
          <MenuSeparator />
          <MenuItem icon={DatabaseZap} onSelect={props.onWrite}>
            Write results into the job…
          </MenuItem>
        </>
      )}
    </>
  );
}

export function DownloadMenu(): ReactNode {
  const ready = useWorkbench((state) => state.question !== undefined);
  const [writing, setWriting] = useState(false);
  const preparing = useRef(new AbortController());
  const { mutate, isPending } = useMutation({
    mutationFn: (format: ExportFormat) => {
      preparing.current = new AbortController();
      return download(format, preparing.current.signal);
    },
    onError: (error) => error.name !== 'AbortError' && toastError(error),
  });
  const trigger = (
    <Button small icon={isPending ? undefined : Download} disabled={!ready}>
      {isPending && <Spinner />}
      {isPending ? 'Preparing…' : 'Download'}
      <ChevronDown size={13} aria-hidden />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger} align="end">
        {isPending ? (
          <MenuItem onSelect={() => preparing.current.abort()}>Cancel the download</MenuItem>
        ) : (
          <DownloadChoices onChoose={mutate} onWrite={() => setWriting(true)} />
        )}
      </Menu>
      {writing && <WriteDialog onClose={() => setWriting(false)} />}
    </>
  );
}
