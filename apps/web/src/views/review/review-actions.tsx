import { call, deleteReview, exportReview, restoreFromTrash } from '@nlpql/api';
import type { Review } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import { Dices, Download, Ellipsis, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Menu, MenuItem } from '../../components/menu.tsx';
import { saveFile } from '../../components/save-file.ts';
import { toast, toastError } from '../../components/toast.tsx';
import styles from './review.module.css';
import { callerOf } from './reviewer.ts';
import { refreshReviews } from './reviews.ts';
import { forgetReview, outbox } from './verdicts.ts';

async function download({ id }: Review): Promise<void> {
  await outbox.flush();
  const { blob, fileName } = await call(exportReview, { params: { id }, query: callerOf() });
  saveFile(blob, fileName);
}

async function remove({ id, define }: Review): Promise<void> {
  await outbox.flush();
  const { trashId } = await call(deleteReview, { params: { id } });
  forgetReview(id);
  const run = (): void =>
    void call(restoreFromTrash, { params: { trashId } }).then(refreshReviews, toastError);
  toast(`The review of ${define} is in the trash.`, { action: { label: 'Undo', run } });
  await refreshReviews();
}

export function ReviewActions(props: { review: Review; onRedraw?: () => void }): ReactNode {
  const { review, onRedraw } = props;
  const [deleting, setDeleting] = useState(false);
  const verdicts = review.blind ? 'all verdicts' : counted(review.allVerdicts.length, 'verdict');
  return (
    <div className={styles.actions}>
      <Button small icon={Download} onClick={() => void download(review).catch(toastError)}>
        CSV
      </Button>
      <Menu align="end" trigger={<IconButton small label="More review actions" icon={Ellipsis} />}>
        {onRedraw && (
          <MenuItem icon={Dices} onSelect={onRedraw}>
            Extend or draw again…
          </MenuItem>
        )}
        <MenuItem danger icon={Trash2} onSelect={() => setDeleting(true)}>
          Delete review…
        </MenuItem>
      </Menu>
      {deleting && (
        <Dialog
          title={`Delete the review of ${review.define}?`}
          description={`Its sample and ${verdicts} go to the trash, for every reviewer. The trash is in the phenotype's menu.`}
          onClose={() => setDeleting(false)}
          actions={
            <>
              <Button onClick={() => setDeleting(false)}>Cancel</Button>
              <Button variant="danger" onClick={() => void remove(review).catch(toastError)}>
                Delete review
              </Button>
            </>
          }
        />
      )}
    </div>
  );
}
