import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { applyEdits, compile } from '@nlpql/evaluator';
import { NOTES_PHENOTYPE } from '@nlpql/tasks/example';
import { afterAll, describe, expect, it } from 'vitest';
import { createProgram } from '../src/cli/program.ts';
import { DEMO_JOB_ID, loadDemo } from '../src/demo/index.ts';
import { NOTES_DEMO_JOB } from '../src/demo/notes/index.ts';
import { compileWithData } from '../src/engine/compile.ts';
import { Engine } from '../src/engine/engine.ts';
import { ScratchStore } from '../src/stores/embedded/scratch-store.ts';
import { nlpql } from './command.ts';
import { scratchFolder } from './scratch.ts';

const TUTORIAL = 'docs/tutorial.md';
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

/** Each statement of the step replaces the one of its name, or else goes at the end. */
function withStep(source: string, step: string): string {
  const own = compile(source).file.statements;
  const edits = compile(step).file.statements.map(({ name, start, end }) => {
    const old = own.find((each) => each.name?.text === name?.text);
    const text = `${step.slice(start, end)}\n`;
    return { start: old?.start ?? source.length, end: old?.end ?? source.length, text };
  });
  return applyEdits(source, edits);
}

describe('the manual', async () => {
  const store = new ScratchStore();
  afterAll(() => store.close());
  await loadDemo(store);
  const job = await new Engine(store).job(DEMO_JOB_ID);

  const onResults = fences('nlpql').filter(({ page }) => page !== TUTORIAL);
  it.each(onResults)('has NLPQL that runs on the demo job: $page, %#', async ({ text }) => {
    const { diagnostics } = await compileWithData(job, { source: text });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it("quotes the counts that the tutorial's steps give on the demo of notes", async () => {
    const steps = fences('nlpql').filter(({ page }) => page === TUTORIAL);
    for (const define of steps[0]!.text.split('\n\n')) expect(NOTES_PHENOTYPE).toContain(define);
    const file = join(scratchFolder(), 'tutorial.nlpql');
    let source = NOTES_PHENOTYPE;
    for (const { text, after } of steps) {
      source = withStep(source, text);
      writeFileSync(file, source);
      const { stdout } = await nlpql(['run', file, '--job', NOTES_DEMO_JOB.id]);
      const [given] = /(?<=^hasSymptoms .*: ).* rows/m.exec(stdout) ?? [stdout];
      expect.soft(after).toContain(`"hasSymptoms: ${given}"`);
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
