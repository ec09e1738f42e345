import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import {
  editorInput,
  editorLines,
  expectSource,
  nameInEditor,
  typeAtEnd,
} from './support/editor.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, openTab, setSource } from './support/page.ts';

const TWO_DEFINES = `define febrile:
    where Temperature.value >= 100.4;
define final sick:
    where febrile AND hasDyspnea;
`;

const suggestion = (page: Page, text: RegExp) =>
  page.locator('.suggest-widget .monaco-list-row').filter({ hasText: text }).first();
const counts = (page: Page) => page.getByTestId('define-count');

async function hoverOver(page: Page, name: string) {
  const hover = page.locator('.monaco-hover:visible');
  await expect(async () => {
    await page.mouse.move(0, 0);
    await nameInEditor(page, name).hover();
    await expect(hover).toContainText(name, { timeout: 10_000 });
  }).toPass();
  return hover;
}

async function runCommand(page: Page, name: string) {
  await page.getByRole('button', { name: 'Editor commands' }).click();
  await page.getByRole('menuitem', { name }).click();
}

test('text typed before Monaco has loaded is kept, and so is the cursor', async ({
  page,
  workbench,
}) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/create-editor-*.js', (route) => held.then(() => route.continue()));
  await workbench.open();
  await expect(headline(page)).toContainText('patients');
  await page.getByRole('textbox', { name: 'NLPQL source' }).fill('define a: where hasRigors');
  release();
  await expect(editorInput(page)).toBeFocused();
  await page.keyboard.type(';');
  await expectSource(page, 'define a: where hasRigors;');
});

for (const [size, padding] of [
  ['small', ''],
  ['large', '// A line that makes the file large.\n'.repeat(400)],
] as const) {
  test(`completion offers snippets, features and fields in a ${size} file`, async ({
    page,
    workbench,
  }) => {
    await workbench.open();
    await expect(headline(page)).toContainText('patients');
    await setSource(page, `${padding}define a: where `);
    await page.keyboard.type('Temper');
    await suggestion(page, /^Temperature/).click();
    await page.keyboard.type('.');
    await expect(suggestion(page, /^value/)).toContainText('number, 100% filled');
    await page.keyboard.press('Tab');
    await page.keyboard.type(' > 104; conte');
    await expect(suggestion(page, /^context/)).toBeVisible();
    await page.keyboard.press('Tab');
    await expect(editorLines(page)).toContainText('> 104; context');
    await expect(counts(page)).toHaveText([/^\d+ patients, \d+ rows$/]);
    await expect(editorLines(page)).toContainText('define a: where Temperature.value');
    const inWorker = page.workers().some((worker) => worker.url().includes('compiler.worker'));
    expect(inWorker).toBe(size === 'large');
  });
}

test('hover tells a define in plain words, and the cursor chooses the define', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await setSource(page, TWO_DEFINES);
  await expect(headline(page)).toContainText('sick');
  await expect(await hoverOver(page, 'febrile')).toContainText(/Patients with .*at least 100\.4/);
  await page.keyboard.press('Escape');
  await nameInEditor(page, 'febrile', /define/).click();
  await expect(headline(page)).toContainText('febrile');
});

test.describe('with markup in the job', () => {
  const data = fileURLToPath(new URL('fixtures/markup.jsonl', import.meta.url));
  test.use({ serveArguments: ['--data', data] });

  test('a hover shows it as text', async ({ page, workbench }) => {
    await workbench.open();
    await setSource(page, 'define a: where\n  Note.term == "``` ![a](/a.png) <img src=/b.png>";');
    for (const [name, text] of [
      [
        'Note',
        '![pic](/pic.png) [go](command:x) <img src=/x.png> <script>x</script> www.example.test a@example.test $(bug) `tick`',
      ],
      ['a', '``` ![a](/a.png) <img src=/b.png>'],
    ] as const) {
      const hover = await hoverOver(page, name);
      await expect(hover).toContainText(text);
      await expect(
        hover.locator('.rendered-markdown').locator('a, img, script, b, .codicon'),
      ).toHaveCount(0);
    }
  });
});

test('a fix applies from the editor or from the list, and can be undone', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await expect(headline(page)).toContainText('patients');
  await setSource(page, 'define a: where Temperature.value = 101 AND hasDyspnia;');
  await page.getByRole('button', { name: /^2 errors/ }).click();
  await expect(page.locator('.squiggly-error')).toHaveCount(2);
  await expectAccessible(page);

  await page.getByRole('button', { name: /hasDyspnia is not defined/ }).click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Change to hasDyspnea');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: /^1 error/ })).toBeVisible();
  await page.getByTestId('about-source').getByRole('button', { name: 'Change to ==' }).click();
  await expectSource(page, 'define a: where Temperature.value == 101 AND hasDyspnea;');
  await page.keyboard.press('ControlOrMeta+z');
  await expectSource(page, 'define a: where Temperature.value = 101 AND hasDyspnea;');
});

test('rename changes every use, and says why it refuses a name', async ({ page, workbench }) => {
  await workbench.open();
  await setSource(page, TWO_DEFINES);
  for (const name of ['two words', 'hot']) {
    await nameInEditor(page, 'febrile').click();
    await runCommand(page, 'Rename');
    await expect(page.locator('.rename-input')).toBeFocused();
    await page.keyboard.type(name);
    await page.keyboard.press('Enter');
    if (name !== 'hot')
      await expect(page.getByRole('region', { name: /Notifications/ })).toContainText('name');
  }
  await expect(nameInEditor(page, 'hot')).toBeVisible();
  await expectSource(page, TWO_DEFINES.replaceAll('febrile', 'hot'));
});

test('format, comment and fold', async ({ page, workbench }) => {
  await workbench.open();
  await setSource(page, 'define a:where hasRigors and(hasNausea);');
  await page.keyboard.press('Shift+Alt+f');
  await expect(editorLines(page)).toContainText('AND (');
  await expectSource(page, 'define a:\n    where hasRigors AND (hasNausea);\n');
  await page.keyboard.press('ControlOrMeta+/');
  await expectSource(page, '// define a:\n//     where hasRigors AND (hasNausea);\n');
  await page.keyboard.press('ControlOrMeta+/');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.press('ControlOrMeta+0');
  await expect(editorLines(page)).toHaveText('define a:');
});

test('go to definition, references and the outline', async ({ page, workbench }) => {
  await workbench.open();
  await setSource(page, `define other: where febrile;\n${TWO_DEFINES}`);
  await nameInEditor(page, 'febrile', /AND/).click();
  await expect(headline(page)).toContainText('sick');
  await page.keyboard.press('F12');
  await expect(headline(page)).toContainText('febrile');
  await runCommand(page, 'Go to a define');
  await page.keyboard.type('sick');
  await expect(page.locator('.quick-input-list .monaco-list-row')).toHaveText([/sick/]);
  await page.keyboard.press('Enter');
  await expect(headline(page)).toContainText('sick');
  await nameInEditor(page, 'febrile').click();
  await page.keyboard.press('Shift+F12');
  await expect(page.locator('.peekview-title')).toContainText('References (3)');
});

test('counts follow the text without moving it, and a stale request is cancelled', async ({
  page,
  workbench,
}) => {
  await workbench.open();
  await setSource(page, TWO_DEFINES);
  await expect(counts(page)).toHaveText(['535 patients, 1,082 rows', /^\d+ patients/]);
  const top = () =>
    editorLines(page)
      .locator('.view-line', { hasText: 'sick' })
      .evaluate((line) => line.style.top);
  const place = await top();
  expect(place).toMatch(/^\d+px$/);

  const isHeld = (body: string | null) => body?.includes('define slow') === true;
  await page.route('**/counts', (route) =>
    isHeld(route.request().postData()) ? undefined : route.continue(),
  );
  const held = page.waitForRequest(
    (request) => request.url().endsWith('/counts') && isHeld(request.postData()),
  );
  await setSource(page, `${TWO_DEFINES}define slow: where hasRigors;`);
  const request = await held;
  await expect(counts(page).last()).toHaveText('counting…');
  await expect(page.locator('[data-counts]')).toHaveAttribute('data-counts', 'stale');
  await expect.poll(top).toBe(place);

  await setSource(page, TWO_DEFINES.replace('100.4', '1000'));
  await expect.poll(() => request.failure()?.errorText).toBe('net::ERR_ABORTED');
  await expect(counts(page)).toHaveText(['0 patients, 0 rows', '0 patients, 0 rows']);
  await expect(page.locator('[data-counts]')).toHaveAttribute('data-counts', 'fresh');

  await setSource(page, TWO_DEFINES.replace('100.4', ''));
  await expect(counts(page)).toHaveText([/this has an error/, /febrile has an error/]);
  await expect.poll(top).toBe(place);
});

test('Make portable clears the differences and keeps the patients', async ({ page, workbench }) => {
  const source = `include ClarityCore version "1.0" called Clarity;
define Temperature: Clarity.ValueExtraction({});
define hasNausea: Clarity.ProviderAssertion({});
define final a: where hasNausea NOT Temperature.value >= 100.4;
`;
  const status = page.getByTestId('portability');
  await workbench.open();
  await setSource(page, source);
  await expect(status).toContainText(/\d differences? from ClarityNLP/);
  await expect(page.locator('[data-counts]')).toHaveAttribute('data-counts', 'fresh');
  const before = (await counts(page).last().textContent()) ?? '';
  expect(before).toMatch(/^\d+ patients/);

  await page.getByRole('switch', { name: /ClarityNLP/ }).click();
  await expect(status).toHaveText('Not checked against ClarityNLP');
  await expect(page.getByRole('button', { name: 'Make portable' })).toBeHidden();
  await page.getByRole('switch', { name: /ClarityNLP/ }).click();

  await page.getByRole('button', { name: 'Make portable' }).click();
  await expect(status).toHaveText('No known differences from ClarityNLP 8b9036a');
  await expect(page.locator('[data-counts]')).toHaveAttribute('data-counts', 'fresh');
  await expect(counts(page).last()).toHaveText(before);
  await page.keyboard.press('ControlOrMeta+z');
  await expectSource(page, source);

  await setSource(
    page,
    'define WBC: Clarity.ValueExtraction({});\ndefine a: where WBC.value > 11;',
  );
  await status.getByRole('button', { name: /1 unchecked/ }).click();
  await expect(page.getByRole('dialog')).toContainText('a zero divisor occurs in WBC.value');
});

test('a click in the Features panel inserts a feature or a field', async ({ page, workbench }) => {
  await workbench.open();
  await setSource(page, 'define a: where');
  await openTab(page, 'Features');
  const search = page.getByRole('searchbox', { name: 'Find a feature or field' });
  await search.fill('rigors');
  await page.getByTitle('Insert hasRigors').click();
  await page.keyboard.type(' AND ');
  await search.fill('temper');
  await page.getByRole('button', { name: 'Fields of Temperature' }).click();
  await page.getByTitle('Insert Temperature.value', { exact: true }).click();
  await expectSource(page, 'define a: where hasRigors AND Temperature.value');
  await expectAccessible(page);
});

test('Tab indents, and after Escape it leaves the editor', async ({ page, workbench }) => {
  await workbench.open();
  await setSource(page, TWO_DEFINES);
  await typeAtEnd(page, '\t');
  await expect(editorInput(page)).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: /^\d+ errors?,/ })).toBeFocused();
});
