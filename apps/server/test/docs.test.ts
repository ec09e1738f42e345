import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatCount } from '@nlpql/evaluator';
import { afterAll, describe, expect, it } from 'vitest';
import { createProgram } from '../src/cli/program.ts';
import { DEMO_JOB_ID, loadDemo } from '../src/demo/index.ts';
import { compileWithData } from '../src/engine/compile.ts';
import { countDefines } from '../src/engine/counts.ts';
import { Engine } from '../src/engine/engine.ts';
import { ScratchStore } from '../src/stores/embedded/scratch-store.ts';
import { nlpql } from './command.ts';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const read = (page: string) => readFileSync(join(root, page), 'utf8');

function fences(language: string) {
  const pattern = new RegExp(`^( *)\`\`\`${language}\\n([^]*?)^ *\`\`\`(?=(\\n\\n.*)?)`, 'gm');
  return pages.flatMap((page) =>
    [...read(page).matchAll(pattern)].map(([, indent, text, after = '']) => ({
      page,
      after,
      text: text!.replaceAll(new RegExp(`^${indent}`, 'gm'), ''),
    })),
  );
}

describe('the manual', async () => {
  const store = new ScratchStore();
  afterAll(() => store.close());
  await loadDemo(store);
  const job = await new Engine(store).job(DEMO_JOB_ID);

  it.each(fences('nlpql'))('has NLPQL that runs on the demo job: $page, %#', async ({ text }) => {
    const { diagnostics } = await compileWithData(job, { source: text });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  const quoted = fences('nlpql').flatMap(({ text, after }) => {
    const [, name, groups, rows] =
      /"(\w+): ([\d,]+) of 1,200 patients, ([\d,]+) rows"/.exec(after) ?? [];
    return name ? [{ text, name, groups, rows }] : [];
  });
  it('quotes the counts that its examples give', async () => {
    expect(quoted).not.toEqual([]);
    for (const { text, name, groups, rows } of quoted) {
      const counts = await countDefines(job, await compileWithData(job, { source: text }));
      const own = counts.find((each) => each.name === name)!;
      expect([own.groups, own.rows].map(formatCount)).toEqual([groups, rows]);
    }
  });

  const commands = fences('console').flatMap(({ page, text }) =>
    text
      .split(/^\$ /m)
      .slice(1)
      .map((part) => ({ page, line: part.split('\n')[0]!, output: part.split('\n').slice(1) })),
  );
  it.each(commands)('shows what is printed: $line', async ({ line, output }) => {
    const [program, ...args] = [...line.matchAll(/"([^"]*)"|(\S+)/g)].map(
      ([, inQuotes, bare]) => inQuotes ?? bare!,
    );
    const { stdout, stderr } = await nlpql(args);
    expect(program).toBe('nlpql');
    const shown = output.filter((each) => each !== '' && each !== '...');
    expect((stderr + stdout).split('\n')).toEqual(expect.arrayContaining(shown));
    expect(shown).not.toEqual([]);
  });

  it.each(pages)('has links that lead somewhere: %s', (page) => {
    const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
      ([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        if (!existsSync(join(root, target))) return true;
        const anchors = read(target)
          .match(/(?<=^#+ ).*/gm)
          ?.map((title) =>
            title
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-'),
          );
        return anchor !== undefined && !anchors?.includes(anchor);
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  it('lists every page in the README, and every flag on the page of the command', () => {
    expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
    const flags = createProgram().commands.flatMap(({ options }) =>
      options.map(({ long }) => long),
    );
    expect(flags.filter((flag) => !read('docs/command.md').includes(`${flag}`))).toEqual([]);
  });
});
