import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './inspector';

test.use({ reducedMotion: 'reduce' });

async function expectNothingSerious(page: Page, screen: string) {
  // The only frame is the sandbox, which shows nothing.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ iframes: false })
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.target} ${node.any[0]?.message ?? node.html}`),
    );
  expect.soft(serious, screen).toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`an accessibility scan finds nothing serious in the ${colorScheme} theme`, async ({
    app,
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await app.open();
    await expectNothingSerious(page, 'the first visit');
    await app.choose('A cycle that fails');
    await expect(page.getByRole('button', { name: /lazy proxy|property/ }).first()).toBeVisible();
    await expectNothingSerious(page, 'a failure with its fixes');
    for (const view of ['Definitions', 'What if']) {
      await app.tab(view);
      await expectNothingSerious(page, view);
    }
    // The rest uses the same colours.
    if (colorScheme === 'dark') return;
    await app.button('Share').click();
    await page.getByRole('menuitem', { name: /link/i }).first().click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectNothingSerious(page, 'a link to share');
    await page.keyboard.press('Escape');
    await app.button('Learn').click();
    await expect(page.getByText('Making and wiring')).toBeVisible();
    await expectNothingSerious(page, 'the list of lessons');
    await page.keyboard.press('Escape');
    await page.goto('./#lesson=cycle');
    await app.button('Start the tour').click();
    await app.settled();
    await expectNothingSerious(page, 'a tour');
    await app.button('Share').click();
    await page.getByRole('menuitem', { name: 'Present' }).click();
    await expect(app.button('Exit')).toBeVisible();
    await expectNothingSerious(page, 'a presentation');
  });
}
