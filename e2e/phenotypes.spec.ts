import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { editorLines, expectSource, typeAtEnd } from './support/editor.ts';
import { expect, test, type Workbench } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

const SOURCE = 'define a: where hasRigors;\n';

const menu = (page: Page) => page.getByRole('button', { name: /^Phenotype:/ });
const saved = (page: Page) => page.getByRole('button', { name: 'Saved', exact: true });
const fileOf = ({ workspace }: Workbench, name: string) =>
  join(workspace, 'phenotypes', `${name}.nlpql`);
const stored = (workbench: Workbench, name: string) => readFile(fileOf(workbench, name), 'utf8');

async function choose(page: Page, item: string) {
  await menu(page).click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
}

async function giveName(page: Page, name: string) {
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
}

async function openSepsis(page: Page, workbench: Workbench) {
  await writeFile(fileOf(workbench, 'Sepsis'), SOURCE);
  await page.goto(`${workbench.url}/?job=12345&phenotype=Sepsis`);
  await expect(editorLines(page)).toContainText('hasRigors');
}

async function save(page: Page) {
  await page.keyboard.press('ControlOrMeta+s');
  await expect(saved(page)).toBeVisible();
}

test('save, rename, duplicate and download', async ({ page, workbench }) => {
  await workbench.open();
  await setSource(page, SOURCE);
  await page.keyboard.press('ControlOrMeta+s');
  await giveName(page, ' ');
  await expect(page.getByRole('dialog')).toContainText('Give the phenotype a name.');
  await expectAccessible(page);
  await giveName(page, 'Sepsis');
  await expect(page).toHaveURL(/phenotype=Sepsis/);
  expect(await stored(workbench, 'Sepsis')).toBe(SOURCE);

  await choose(page, 'Rename…');
  await giveName(page, 'Shock');
  await expect(menu(page)).toHaveText('Shock');
  await choose(page, 'Duplicate');
  await expect(menu(page)).toHaveText('Shock (copy)');
  await choose(page, 'Rename…');
  await giveName(page, 'Shock');
  await expect(page.getByRole('dialog')).toContainText('already a phenotype named "Shock"');
  await page.keyboard.press('Escape');

  await typeAtEnd(page, '// unsaved');
  const [download] = await Promise.all([page.waitForEvent('download'), choose(page, 'Download')]);
  expect(download.suggestedFilename()).toBe('Shock (copy).nlpql');
  expect(await readFile(await download.path(), 'utf8')).toBe(`${SOURCE}// unsaved`);
});

test('two tabs that save get a conflict, and neither text is lost', async ({
  page,
  context,
  workbench,
}) => {
  const other = await context.newPage();
  await openSepsis(other, workbench);
  await openSepsis(page, workbench);
  await typeAtEnd(other, '// theirs');
  await save(other);
  await typeAtEnd(page, '// mine');
  await page.keyboard.press('ControlOrMeta+s');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('Differences')).toContainText('- // theirs+ // mine');
  expect(await stored(workbench, 'Sepsis')).toBe(`${SOURCE}// theirs`);
  await expectAccessible(page);

  await dialog.getByRole('button', { name: 'Use theirs' }).click();
  await expect(dialog).toBeHidden();
  await expectSource(page, `${SOURCE}// theirs`);
  await choose(page, 'Open…');
  await dialog.getByRole('button', { name: /Changes to Sepsis/ }).click();
  await expect(dialog).toBeHidden();
  await expectSource(page, `${SOURCE}// mine`);
  await page.keyboard.press('ControlOrMeta+s');
  await dialog.getByRole('button', { name: 'Save mine', exact: true }).click();
  await expect(saved(page)).toBeVisible();
  expect(await stored(workbench, 'Sepsis')).toBe(`${SOURCE}// mine`);
  await choose(page, 'Versions…');
  await dialog.getByRole('button', { name: /^Version 2/ }).click();
  await expect(dialog.getByLabel('Text of version 2')).toContainText('// theirs');
});

test('a version can be viewed and restored', async ({ page, workbench }) => {
  await openSepsis(page, workbench);
  await typeAtEnd(page, '// second');
  await save(page);
  await choose(page, 'Versions…');
  await page.getByRole('button', { name: /^Version 1/ }).click();
  await expect(page.getByLabel('Text of version 1')).toHaveText(SOURCE);
  await page.getByRole('radio', { name: 'Compared with the editor' }).click();
  await expect(page.getByRole('group', { name: 'Differences' })).toContainText('- // second');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Restore this version' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expectSource(page, SOURCE);
  expect(await stored(workbench, 'Sepsis')).toBe(SOURCE);
});

test('a deletion can be undone, unsaved changes included', async ({ page, workbench }) => {
  await openSepsis(page, workbench);
  await typeAtEnd(page, '// unsaved');
  await choose(page, 'Delete');
  await expect(menu(page)).toHaveText('Untitled');
  await expect(stored(workbench, 'Sepsis')).rejects.toThrow('ENOENT');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(menu(page)).toHaveText('Sepsis');
  await expectSource(page, `${SOURCE}// unsaved`);
});

test('a draft survives a reload straight after typing, and a killed server', async ({
  page,
  workbench,
}) => {
  await openSepsis(page, workbench);
  // With the page's timers stopped, only the write on leaving can carry the text.
  await page.evaluate('window.setTimeout = () => 0');
  await typeAtEnd(page, '// just typed');
  await page.reload();
  await expectSource(page, `${SOURCE}// just typed`);
  await workbench.restart('SIGKILL');
  await page.reload();
  await expectSource(page, `${SOURCE}// just typed`);
  expect(await stored(workbench, 'Sepsis')).toBe(SOURCE);
});

test('what is typed while the server is down is written once it is back', async ({
  page,
  workbench,
}) => {
  await openSepsis(page, workbench);
  await workbench.stop();
  await typeAtEnd(page, '// offline');
  const notice = page.getByText('Your latest changes are only in this tab.');
  await expect(notice).toBeVisible();
  await workbench.restart();
  await expect(notice).toBeHidden();
  await page.reload();
  await expectSource(page, `${SOURCE}// offline`);
});

test('a write that fails is reported, and the text stays', async ({ page, workbench }) => {
  await openSepsis(page, workbench);
  const obstacle = join(workbench.workspace, 'records', 'Sepsis');
  await rm(obstacle, { recursive: true, force: true });
  await mkdir(join(obstacle, '..'), { recursive: true });
  await writeFile(obstacle, 'A file where the folder belongs.');
  await typeAtEnd(page, '// kept');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('Not saved; your text is still here.').first()).toBeVisible();
  expect(await stored(workbench, 'Sepsis')).toBe(SOURCE);
  await rm(obstacle);
  await save(page);
  expect(await stored(workbench, 'Sepsis')).toBe(`${SOURCE}// kept`);
});

test('a damaged file is named, and the rest opens', async ({ page, workbench }) => {
  await writeFile(fileOf(workbench, 'Broken'), Buffer.from([0, 0xc3, 0, 0]));
  await openSepsis(page, workbench);
  await choose(page, 'Open…');
  await expect(page.getByRole('dialog')).toContainText('phenotypes/Broken.nlpql cannot be read');
  await expect(page.getByRole('list', { name: 'Saved phenotypes' })).toContainText('Sepsis');
  await expectAccessible(page);
});

test('Back returns to a phenotype with its unsaved changes', async ({ page, workbench }) => {
  await openSepsis(page, workbench);
  await typeAtEnd(page, '// unsaved');
  await choose(page, 'New');
  await expect(page).not.toHaveURL(/phenotype=/);
  await expect(editorLines(page)).toContainText('Untitled');
  await typeAtEnd(page, '// new work');
  await page.goBack();
  await expect(menu(page)).toHaveText('Sepsis');
  await expectSource(page, `${SOURCE}// unsaved`);
  // Undo must not reach into the other document.
  await page.keyboard.press('ControlOrMeta+z');
  await expectSource(page, `${SOURCE}// unsaved`);
  await page.goForward();
  await expect(editorLines(page)).toContainText('// new work');
});

test('a link names a phenotype and a define; one to nothing says so', async ({
  page,
  workbench,
}) => {
  await writeFile(fileOf(workbench, 'Two'), `define first: where hasNausea;\n${SOURCE}`);
  await workbench.open('?phenotype=Two&define=first');
  await expect(headline(page)).toContainText('first');
  await workbench.open('?phenotype=Gone');
  await expect(page.getByRole('region', { name: /Notifications/ })).toContainText('"Gone"');
  await expect(headline(page)).toContainText('hasSymptoms');
  await expect(page).not.toHaveURL(/Gone/);
});
