import { writeEvidenceJob } from './evidence-job.ts';
import { article, feverSource, listSize, numberIn, options } from './evidence-page.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible, headline, setSource } from './support/page.ts';

for (const store of ['embedded', 'mongodb'] as const) {
  test.describe(`on the ${store} store`, () => {
    test.use({ store });

    test('opens on the first patient, and says why they are in', async ({ page, workbench }) => {
      await workbench.open();
      const patient = page.getByRole('article', { name: 'Patient 19054' });
      await expect(patient).toContainText(
        'In: 3 Temperature values reached 100.4 (highest 102.6, on 14 March 2018); hasDyspnea was found 5 times and hasTachycardia 6 times.',
      );
      await expect(patient).toContainText('11 rows');
      await expect(headline(page)).toContainText(`${await numberIn(listSize(page))} of 1,200`);
      await expect(patient.getByRole('heading', { level: 4 })).toHaveText([
        'Temperature 3 results',
        'hasDyspnea 5 results',
        'hasTachycardia 6 results',
      ]);
      await expect(patient.locator('mark').first()).toHaveText('temperature of 101.8');

      await patient.getByRole('button', { name: 'hasDyspnea: 4 results, 12 Mar 2018' }).click();
      await expect(patient.locator('tr[aria-current]')).toHaveCount(4);
      await expect(patient.locator('tr[aria-current]').first()).toBeInViewport();
      await expectAccessible(page);

      await patient.getByRole('radio', { name: 'Table' }).click();
      const row = patient.getByRole('table', { name: 'hasDyspnea' }).getByRole('row').nth(1);
      const cells = [
        '5c2e9e3431ab5b05db3430e1',
        'hasDyspnea',
        '19054',
        '798209',
        '12 Mar 2018',
        '',
      ];
      await expect(row.getByRole('cell')).toHaveText(cells);
      await expectAccessible(page);
      await row.getByRole('button').press('Enter');
      await expect(page.getByRole('dialog')).toContainText('pipeline_type"ProviderAssertion"');
      await expectAccessible(page);
      await page.keyboard.press('Escape');
      await expect(row.getByRole('button')).toBeFocused();

      await setSource(page, feverSource({ limit: 103 }));
      const search = page.getByRole('searchbox', { name: 'Find any patient' });
      await search.fill('19054');
      await expect(page.getByRole('group', { name: 'Matches outside' })).toContainText('19054');
      await search.press('Enter');
      await expect(patient).toContainText(
        'Out: no Temperature value reached 103 (highest 102.6, on 14 March 2018).',
      );
      await expect(patient.getByRole('button', { name: 'False: hasFever' })).toBeVisible();
      await expect(patient.getByRole('button', { name: 'True: hasDyspnea 5' })).toBeVisible();
      await expect(patient.getByRole('table').getByText('Not used')).toHaveCount(14);
      await expectAccessible(page);

      await search.fill('nobody');
      await search.press('Enter');
      await expect(page.getByText('This job has no patient “nobody”')).toBeVisible();
    });
  });
}

test('moves through the whole list by keyboard, and sorts it', async ({ page, workbench }) => {
  await workbench.open();
  await expect(article(page)).toHaveAccessibleName('Patient 19054');
  const total = await numberIn(listSize(page));
  const chosen = options(page).and(page.locator('[aria-selected=true]'));
  const expectAt = async (position: number) => {
    await expect(chosen).toHaveAttribute('aria-posinset', String(position));
    await expect(chosen).toContainText(/\d/);
    await expect(chosen).toBeInViewport();
    await expect(article(page)).toHaveAccessibleName(`Patient ${await numberIn(chosen)}`);
  };
  await page.keyboard.press('j');
  await expectAt(2);
  const list = page.getByRole('listbox', { name: 'Patients in hasSymptoms' });
  for (const [key, position] of [
    ['ArrowDown', 3],
    ['End', total],
    ['k', total - 1],
    ['PageUp', total - 11],
  ] as const) {
    await list.press(key);
    await expectAt(position);
  }
  expect(await options(page).count()).toBeLessThan(50);

  const id = await numberIn(chosen);
  await expect(page).toHaveURL(new RegExp(`#patient=${id}$`));
  await page.reload();
  await expectAt(total - 11);

  await page.getByRole('button', { name: 'Sort by most results' }).press('Enter');
  await expect(async () => {
    const texts = await options(page).allTextContents();
    const counts = texts.map((text) => Number(/(\d+) results?$/.exec(text)?.[1]));
    expect(counts[0]).toBeGreaterThan(14);
    expect(counts).toEqual(counts.toSorted((a, b) => b - a));
  }).toPass();
  await expect(options(page).first()).toHaveAttribute('aria-posinset', '1');
});

test('speaks of documents in Document context', async ({ page, workbench }) => {
  await workbench.open('#patient=19054');
  await expect(article(page)).toHaveAccessibleName('Patient 19054');
  await page.getByRole('radio', { name: 'Document' }).click();
  await expect(listSize(page)).toContainText('documents');
  await expect(article(page)).toHaveAccessibleName(/^Document /);
  const search = page.getByRole('searchbox', { name: 'Find any document' });
  await search.fill('1699944');
  await search.press('Enter');
  await expect(article(page)).toContainText('Out: no result for hasDyspnea or hasTachycardia.');
  await expect(article(page).getByTitle('subject')).toHaveText(['Patient 19054', 'Patient 19054']);
  await expectAccessible(page);
});

test.describe('with untidy results, west of Greenwich', () => {
  test.use({ serveArguments: ['--data', writeEvidenceJob()], timezoneId: 'America/Los_Angeles' });

  test('explains a patient who is out', async ({ page, workbench }) => {
    await workbench.open('?job=5#patient=near');
    await setSource(page, 'define x: where Temperature.value >= 100.4 NOT hasCough;');
    await expect(article(page)).toContainText(
      'Out: no Temperature value reached 100.4 (highest 100.2, on 3 March 2018); excluded because hasCough was found once.',
    );
    await expect(article(page).locator('mark')).toHaveText(['temp 100.2', 'cough']);
    await expect(article(page)).toContainText('<b>settled</b>');
    const cough = page.getByRole('table', { name: 'hasCough' });
    for (const text of [
      '2 Mar 2018',
      'Nursing',
      'Family history',
      'Negated',
      'Historical',
      'Other',
    ]) {
      await expect(cough).toContainText(text);
    }
    await page.getByRole('button', { name: 'Temperature: 99.1, 1 Mar 2018, not used' }).focus();
    await page.keyboard.press('ArrowRight');
    await expect(page.getByRole('button', { name: 'Temperature: 100.2, 3 Mar' })).toBeFocused();
    await page.getByRole('button', { name: 'Temperature: 1 result, no date' }).press('Enter');
    await expect(page.locator('tr[aria-current]')).toContainText('No date');
    await expectAccessible(page);
  });

  test('pages a patient with many results', async ({ page, workbench }) => {
    await workbench.open('?job=5#patient=large');
    await setSource(page, 'define x: where Temperature.value >= 100.4;');
    const rows = article(page).locator('tbody tr');
    await expect(article(page)).toContainText('1,000 results, 1 used');
    await expect(rows).toHaveText([/Reading 901\./]);
    await page.getByLabel('Which Temperature results').selectOption('All results');
    await expect(rows).toHaveCount(200);
    await page.getByRole('button', { name: 'Last page of Temperature' }).click();
    await expect(article(page)).toContainText('801–1,000 of 1,000');
    await expect(rows.last()).toContainText('Reading 1000.');

    await setSource(page, 'define x: where Temperature.value >= 104;');
    await expect(article(page)).toContainText(
      'Out: no Temperature value reached 104 (among the first 200 of 1,000 results: highest 98).',
    );
    await expect(listSize(page)).toHaveText('0 patients');
    await expectAccessible(page);
  });
});
