import { readdirSync, readFileSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import * as api from '@nlpql/api';
import { asEarlier, compile, formulaKeys, taskSourceOf } from '@nlpql/evaluator';
import { movements } from '@nlpql/evaluator/insight';
import { expect, it } from 'vitest';
import { notesOf, phenotype, serveNotes, WARD } from './notes.ts';
import { conformanceDir, describeStores, putJob } from './stores.ts';

const WITH_SOB = phenotype('"dyspnea", "SOB"');
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());

describeStores('tasks on notes', (test) => {
  let jobs = 0;
  async function ward(notes = WARD) {
    const served = await serveNotes(test);
    const job = String(++jobs);
    await served.put(job, notes);
    return { ...served, job, params: { job } };
  }

  it('answers a program that only posts a file', async () => {
    const { call, counts, job, params } = await ward();
    expect(await counts(job, phenotype())).toEqual({
      hasFever: 2,
      hasDyspnea: 1,
      Temperature: 3,
      sick: 1,
    });
    const rows = await call(api.listRows, { params, body: { source: WITH_SOB, define: 'sick' } });
    expect(rows.groups.map(({ id, total }) => [id, total])).toEqual([
      ['p1', 2],
      ['p4', 1],
    ]);
    expect(rows.results[0]).toMatchObject({
      job_id: Number(job),
      nlpql_feature: 'hasFever',
      subject: 'p1',
      report_id: 'n1',
      report_date: '2024-01-01T00:00:00Z',
      sentence: 'Patient has a fever.',
      term: 'fever',
      start: 14,
      end: 19,
      phenotype_final: false,
      result_display: { highlights: ['fever'] },
    });
    const exported = await call(api.createExport, {
      params,
      body: { source: WITH_SOB, format: 'main' },
    });
    expect(exported).toMatchObject({ rows: 3, skipped: [] });
  });

  it("relates task results in time, by their notes' dates", async () => {
    const { ids, job } = await ward();
    expect(await ids(job, WITH_SOB, 'hasDyspnea AFTER Temperature')).toEqual(['p1']);
  });

  it('lists the job, its report types, and patients who have no result', async () => {
    const { call, job, params } = await ward();
    expect((await call(api.listJobs, {})).jobs).toContainEqual(
      expect.objectContaining({
        id: job,
        origin: 'imported',
        notes: 6,
      }),
    );
    expect(await call(api.getJob, { params })).toMatchObject({
      patients: 5,
      documents: 6,
      features: [],
      notes: {
        count: 6,
        reportTypes: [
          { name: 'Nursing', notes: 5 },
          { name: 'Radiology', notes: 1 },
        ],
      },
    });
    const body = {
      context: 'patient',
      where: { not: { leaf: 'hasFever' } },
      tasks: { source: WITH_SOB },
    } as const;
    expect((await call(api.listGroups, { params, body })).groups.map(({ id }) => id)).toEqual([
      'p2',
      'p3',
      'p5',
    ]);
  });

  it('runs only the task whose terms changed, and nothing on going back or renaming', async () => {
    const { run, job } = await ward();
    const cached = async (source: string) =>
      (await run(job, source)).tasks.map((task) => task.state === 'run' && task.cached);
    expect(await cached(phenotype())).toEqual([false, false, false]);
    expect(await cached(WITH_SOB)).toEqual([true, false, true]);
    expect(await cached(phenotype().replaceAll('hasFever', 'febrile'))).toEqual([true, true, true]);
    const { tasks, catalog } = await run(job, WITH_SOB);
    expect(tasks[0]).toMatchObject({
      results: 3,
      patients: 2,
      notes: 6,
      terms: [
        { term: 'fever', mentions: 3, patients: 2, leftOut: 2 },
        { term: 'pyrexia', mentions: 0, patients: 0, leftOut: 0 },
      ],
    });
    expect(catalog.features.find(({ name }) => name === 'Temperature')).toMatchObject({
      results: 3,
      patients: 3,
    });
  });

  it('keeps its cache across restarts, privately, and does without it', async () => {
    const first = await ward();
    await first.run(first.job, phenotype());
    await first.store.services.runner.cache.close();
    const folder = join(first.workspace, 'task-cache');
    const files = filesIn(folder);
    expect(files.map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o600, 0o600]);
    truncateSync(files[0]!, 50);
    const second = await serveNotes(test, first.workspace);
    const { tasks } = await second.run(first.job, phenotype());
    expect(tasks.filter((task) => task.state === 'run' && task.cached)).toHaveLength(2);
    await second.store.services.runner.cache.close();
    rmSync(folder, { recursive: true });
    expect(await second.counts(first.job, WITH_SOB)).toMatchObject({ sick: 2 });
    await second.store.services.runner.cache.close();
    await second.call(api.deleteJob, { params: first.params });
    expect(filesIn(folder)).toEqual([]);
  });

  it('gives the patients gained by a term in one formula', async () => {
    const { call, params } = await ward();
    const catalog = await call(api.getCatalog, { params });
    const [before, after] = [compile(phenotype(), { catalog }), compile(WITH_SOB, { catalog })];
    const { clause, earlier } = asEarlier(before.defines.at(-1)!.clause!, before, after);
    const moved = [];
    for (const formula of Object.values(movements(clause, after.defines.at(-1)!.clause!))) {
      const tasks = { source: taskSourceOf(after), earlier };
      const body = { context: 'patient', where: formulaKeys(formula), tasks } as const;
      moved.push((await call(api.listGroups, { params, body })).groups.map(({ id }) => id));
    }
    expect(moved).toEqual([['p4'], [], ['p1']]);
  });

  it('shows mentions in context, with those left out and why', async () => {
    const { call, params } = await ward();
    const shown = async (define: string, show: 'all' | 'left-out') => {
      const { mentions } = await call(api.listMentions, {
        params,
        body: { source: WITH_SOB, define, show },
      });
      return mentions.map(({ note, sentence, match, leftOut, cues }) => [
        note.subject,
        sentence.slice(match.start, match.end),
        leftOut,
        ...cues.map(({ start, end }) => sentence.slice(start, end)),
      ]);
    };
    expect(await shown('hasFever', 'all')).toEqual([
      ['p1', 'fever', undefined],
      ['p2', 'fever', 'negated', 'Denies'],
      ['p3', 'fever', 'family', 'Mother'],
      ['p1', 'Fever', undefined],
      ['p4', 'Fever', undefined],
    ]);
    expect((await shown('Temperature', 'left-out')).map((each) => each[2])).toEqual([
      'out-of-bounds',
    ]);
    const body = { source: WITH_SOB, define: 'hasDyspnea', term: 'SOB', offset: 1 };
    expect(await call(api.listMentions, { params, body })).toMatchObject({
      kept: 2,
      total: 2,
      mentions: [{ note: { subject: 'p4' } }],
    });
  });

  it('suggests terms from the notes', async () => {
    const { call, params } = await ward(
      notesOf([
        ['a', 'Fevers at night.'],
        ['b', 'Has fevers. Fever now.'],
      ]),
    );
    const answer = await call(api.suggestTerms, {
      params,
      body: { source: WITH_SOB, define: 'hasFever' },
    });
    expect(answer.suggestions).toContainEqual(
      expect.objectContaining({ term: 'fevers', mentions: 2, patients: 2 }),
    );
  });

  it("opens a patient's notes, with the results of tasks and stored ones in place", async () => {
    const { call, job, params } = await ward();
    const old = {
      nlpql_feature: 'old',
      subject: 'p1',
      report_id: 'n4',
      sentence: 'again,  and DYSPNEA',
      start: 12,
      end: 19,
    };
    await putJob(test.store, job, [old]);
    expect(await call(api.listNotes, { params, body: { group: 'p1' } })).toMatchObject({
      total: 2,
      notes: [{ report_id: 'n1' }, { report_id: 'n4' }],
    });
    const body = { report_id: 'n4', tasks: { source: WITH_SOB }, features: ['hasFever', 'old'] };
    const { note, results } = await call(api.getNote, { params, body });
    expect(
      results.map(({ feature, span }) => [feature, note.report_text.slice(span!.start, span!.end)]),
    ).toEqual([
      ['hasFever', 'Fever'],
      ['old', 'dyspnea'],
    ]);
    await expect(
      call(api.getNote, { params, body: { report_id: 'n4', subject: 'p2' } }),
    ).rejects.toMatchObject({ kind: 'not-found' });
  });

  it('takes stored results where the job has them, beside those that it runs', async () => {
    const { run, counts, job } = await ward();
    await putJob(
      test.store,
      job,
      ['p2', 'p4', 'p9'].map((subject) => ({ nlpql_feature: 'hasFever', subject, report_id: 'x' })),
    );
    expect((await run(job, WITH_SOB)).tasks.map(({ state }) => state)).toEqual([
      'stored',
      'run',
      'run',
    ]);
    expect(
      await counts(job, `${WITH_SOB} define both: where hasFever AND hasDyspnea;`),
    ).toMatchObject({ hasFever: 3, both: 2, sick: 1 });
  });

  it('writes task results that never stand in for running the task', async () => {
    const { call, run, counts, job, params } = await ward();
    const write = async (source: string) =>
      (await call(api.writeResults, { params, body: { source } })).defines.map(
        ({ written, replaced }) => [written, replaced],
      );
    expect(await write(WITH_SOB)).toEqual([
      [3, 0],
      [4, 0],
      [3, 0],
      [3, 0],
    ]);
    expect((await run(job, phenotype())).tasks.map(({ state }) => state)).toEqual([
      'run',
      'run',
      'run',
    ]);
    expect(await counts(job, phenotype())).toMatchObject({ hasDyspnea: 1, sick: 1 });
    expect(await write(phenotype())).toEqual([
      [3, 3],
      [2, 4],
      [3, 3],
      [2, 3],
    ]);
    await call(api.deleteNotes, { params });
    expect(await counts(job, WITH_SOB)).toEqual({
      hasFever: 2,
      hasDyspnea: 1,
      Temperature: 3,
      sick: 1,
    });
  });

  it('applies document sets, a cohort from another job, and the limit', async () => {
    const { run, ids, job } = await ward();
    await putJob(
      test.store,
      'cases',
      ['p2', 'p3'].map((subject) => ({ nlpql_feature: 'case', subject })),
    );
    const finder = (head: string, rest: string) =>
      `${head} termset T: ["fever"]; define X: Clarity.TermFinder({ termset: [T], ${rest} });`;
    const inSet = (set: string) =>
      ids(
        job,
        finder(`documentset D: Clarity.createDocumentSet({ ${set} });`, 'documentset: [D]'),
        'X',
      );
    expect(await inSet('report_types: ["Radiology"]')).toEqual(['p3']);
    expect(await inSet('query: "SOB AND NOT subject:p2"')).toEqual(['p4']);
    const cohort = (id: string, feature: string) =>
      finder(
        `cohort C: Clarity.getJobResults({ job_id: "${id}", nlpql_feature: "${feature}" });`,
        'cohort: C',
      );
    expect(await ids(job, cohort('cases', 'case'), 'X')).toEqual(['p2', 'p3']);
    for (const source of [cohort('none', 'case'), cohort('cases', 'none')]) {
      const { tasks, catalog } = await run(job, source);
      expect(tasks).toMatchObject([{ state: 'not-run' }]);
      expect(compile(source, { catalog }).defines[0]!.clause).toBeUndefined();
      await expect(ids(job, source, 'X')).rejects.toThrow('X is not run');
    }
    const limited = finder(
      'limit 3; documentset D: Clarity.createReportTypeList(["Nursing"]);',
      'documentset: [D]',
    );
    expect((await run(job, limited)).tasks).toMatchObject([{ results: 3, notes: 3, cutFrom: 5 }]);
    expect((await run(job, limited.replace('limit 3', 'limit 5'))).tasks[0]).not.toHaveProperty(
      'cutFrom',
    );
  });

  it('neither counts, exports nor writes a define that rests on a task not run', async () => {
    const { call, counts, job, params } = await ward();
    const source = `${WITH_SOB} define Stage: Clarity.TNMStager({}); define final well: where hasFever NOT Stage;`;
    expect(Object.keys(await counts(job, source))).not.toContain('well');
    expect(
      (await call(api.createExport, { params, body: { source, format: 'main' } })).skipped,
    ).toEqual(['Stage', 'well']);
    expect((await call(api.writeResults, { params, body: { source } })).skipped).toEqual([
      'Stage',
      'well',
    ]);
  });

  it.skipIf(!conformanceDir)(
    'runs every sample file, or names each task that it does not run',
    async () => {
      const { run, job } = await ward();
      const folder = join(conformanceDir!, 'data', 'nlpql');
      const causes = new Map<string, string[]>();
      let ran = 0;
      for (const name of readdirSync(folder)) {
        for (const task of (await run(job, readFileSync(join(folder, name), 'utf8'))).tasks) {
          if (task.state === 'not-run')
            causes.set(task.cause, [...(causes.get(task.cause) ?? []), name]);
          else ran++;
        }
      }
      const expected =
        /^The workbench does not have the task|comes from an OHDSI database|no cohort called PSAPatients|a template's placeholder/;
      expect([...causes].filter(([cause]) => !expected.test(cause))).toEqual([]);
      expect(ran).toBeGreaterThan(30);
    },
  );
});
