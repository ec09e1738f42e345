import { call, createListExport } from '@nlpql/api';
import { counted } from '@nlpql/evaluator';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../components/button.tsx';
import { saveFile } from '../../components/save-file.ts';
import { toast, toastError } from '../../components/toast.tsx';
import { useJobKey } from '../../data/job-query.ts';
import type { ListRequest } from './use-position.ts';

interface ListDownloadProps {
  readonly label: string;
  readonly request: ListRequest;
  readonly empty: boolean;
}

/** Saves the whole list as it is filtered and sorted, not only the part that has been fetched. */
export function ListDownload({ label, request, empty }: ListDownloadProps): ReactNode {
  const key = useJobKey();
  const { context, where, search, sort } = request;
  const { mutate, isPending } = useMutation({
    mutationFn: async (job: string) => {
      const body = { context, where, search, sort, tasks: key?.tasks, name: label.slice(0, 200) };
      const { url, fileName, rows } = await call(createListExport, { params: { job }, body });
      saveFile(url, fileName);
      toast(`Downloading a list of ${counted(rows, context)}.`);
    },
    onError: toastError,
  });
  return (
    <IconButton
      small
      label="Download this list as CSV"
      icon={Download}
      disabled={empty}
      aria-busy={isPending}
      onClick={() => key && !isPending && mutate(key.job)}
    />
  );
}
