import type { DamagedFile } from '@nlpql/api';
import type { ReactNode } from 'react';
import { Notice } from '../../../components/states.tsx';

export function DamagedFiles({ files }: { files: readonly DamagedFile[] }): ReactNode {
  return files.map(({ file, problem }) => (
    <Notice key={file} tone="warning">
      <code>{file}</code> cannot be read, and was left as it is. {problem}
    </Notice>
  ));
}
