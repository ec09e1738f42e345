import type { Page } from '@playwright/test';
import { article, feverSource, listSize, numberIn } from './evidence-page.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

const tile = (page: Page, name: string) =>
  page.getByRole('radiogroup', { name: 'Who moved' }).getByRole('radio', { name });
const changed = (page: Page) => page.getByRole('group', { name: 'What changed' });

/** Opens a list by keyboard, and returns its size, which is the number on its button. */
async function openList(page: Page, name: string): Promise<number> {
  await tile(page, name).press('Space');
  const count = await numberIn(tile(page, name));
  await expect(page.getByRole('listbox', { name })).toBeVisible();
  await expect(listSize(page)).toHaveText(new RegExp(`^${count.toLocaleString('en-US')} `));
  return count;
}

for (const store of ['embedded', 'mongodb'] as const) {
  test.describe(`on the ${store} store`, () => {
    test.use({ store });

    test('shows whom an edit of an unsaved text moved, and why', async ({ page, workbench }) => {
      await workbench.open('?tab=compare');
      await expect(page.getByText('The two texts are the same.')).toBeVisible();
      const before = await openList(page, 'kept');

      await setSource(page, feverSource({ limit: 102, also: ' OR hasRigors' }));
      await expect(page.getByRole('group', { name: 'Changed lines' })).toContainText('hasRigors');
      await expect(tile(page, 'lost')).toHaveText(/^[1-9]/);
      const gained = await openList(page, 'gained');
      await expect(changed(page)).toContainText(/Gained because.*OR True: hasRigors was added/);
      const lost = await openList(page, 'lost');
      await expect(changed(page)).toContainText(
        'True: Temperature.value >= 100.4 became False: Temperature.value >= 102',
      );
      await expect(article(page)).toContainText('Out: no Temperature value reached 102');
      await expectAccessible(page);
      await page.getByRole('radio', { name: 'As opened' }).click();
      await expect(article(page)).toContainText(/In: \d+ Temperature values? reached 100.4/);
      const kept = await openList(page, 'kept');
      expect(kept + lost).toBe(before);
      await expect(headline(page)).toContainText(`${kept + gained} of 1,200`);
    });
  });
}

test('compares with a saved version, in the draft’s context', async ({ page, workbench }) => {
  await workbench.open('?tab=compare');
  await setSource(page, feverSource({ limit: 102 }));
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('Fever');
  await page.keyboard.press('Enter');
  const text = page.getByLabel('Text to compare with');
  await expect(text).toHaveValue('1');

  await setSource(page, feverSource({ limit: 101 }));
  await expect(page.locator('del')).toHaveText('102');
  await expect(page.locator('ins')).toHaveText('101');
  await expect(tile(page, 'lost')).toHaveText('0 patients lost');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(text).toHaveValue('2');
  await expect(tile(page, 'gained')).toHaveText('0 patients gained');

  await text.selectOption('1');
  await page.getByRole('radio', { name: 'Document' }).click();
  await expect(page.getByText('Both are counted here by document')).toBeVisible();
  await expect(tile(page, 'gained')).toHaveText(/^[1-9].* documents gained/);
  await openList(page, 'gained');
  await expect(article(page)).toHaveAccessibleName(/^Document /);
  await expectAccessible(page);
});

test('compares one define with another', async ({ page, workbench }) => {
  await workbench.open('?tab=compare');
  await page.getByLabel('Text to compare with').selectOption('this draft');
  await expect(page.getByLabel('Define to compare with')).toHaveValue('hasFever');
  await expect(tile(page, 'lost')).toHaveText(/^[1-9]/);
  await expect(tile(page, 'gained')).toHaveText('0 patients gained');
  await openList(page, 'lost');
  await expect(changed(page)).toContainText('AND False: hasDyspnea OR hasTachycardia was added');

  await setSource(page, 'define only: where hasRigors;');
  await expect(page.getByText('That text has no other define that can run.')).toBeVisible();
});
