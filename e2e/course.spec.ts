import { readdirSync } from 'node:fs';
import { expect, test, type Inspector } from './inspector';

test.use({ viewport: { width: 1280, height: 720 } });

const LESSONS = readdirSync('src/lessons/course')
  .sort()
  .map((file) => file.replace(/^\d+-|\.ts$/g, ''));

const guide = (app: Inspector) => app.page.locator('.guide');
const control = (app: Inspector, name: string) =>
  guide(app).getByRole('button', { name, exact: true });

async function openLesson(app: Inspector, id: string) {
  await app.page.goto(`./#lesson=${id}`);
  await expect(guide(app).getByRole('heading')).toContainText(`${LESSONS.indexOf(id) + 1}. `);
  await app.settled();
}

/** Inside the page, since the course has some 250 of these pages. */
function pagesOfTour(app: Inspector) {
  return guide(app).evaluate(async (card) => {
    const pages = [];
    for (let onward; (onward = card.querySelector<HTMLElement>('.onward'));) {
      pages.push({
        onward: onward.textContent,
        hasText: card.querySelector('.guide-text, .prediction')!.textContent !== '',
        isLost: card.querySelector('.lost') !== null,
        isPointing: [...document.querySelectorAll('[data-panel], .step, .tier, .rail')].some(
          (panel) => getComputedStyle(panel, '::after').animationName === 'point',
        ),
      });
      onward.click();
      await new Promise((resolve) => setTimeout(resolve));
    }
    return pages;
  });
}

async function walkTour(app: Inspector, id: string) {
  const pages = await pagesOfTour(app);
  const buttons = pages.map(({ onward }) => onward);
  expect(buttons.join(), id).toMatch(/^Start the tour,((Show me,)?Continue,){3,}To the exercise$/);
  expect(pages, id).toEqual(
    buttons.map((onward) => ({
      onward,
      hasText: true,
      isLost: false,
      isPointing: onward === 'Continue',
    })),
  );
}

async function solve(app: Inspector, id: string) {
  const score = guide(app).locator('.score');
  await expect(score, id).toHaveText(/^\d+ of \d+ met$/);
  await guide(app).locator('.model-answer summary').press('Enter');
  await guide(app).locator('.model-answer button').press('Enter');
  await expect(score, id).toHaveText('Solved!');
}

test('every tour can be walked, and every exercise is solved by its model answer only', async ({
  app,
}) => {
  test.setTimeout(LESSONS.length * 20_000 + 60_000);
  await app.open();
  await app.button('New to Spring? Take the course').click();
  await expect(app.page.locator('[data-lesson]')).toHaveCount(LESSONS.length);
  await app.button(/^Next up/).click();
  for (const [index, id] of LESSONS.entries()) {
    await expect(guide(app).getByRole('heading')).toContainText(`${index + 1}. `);
    await app.settled();
    await walkTour(app, id);
    await solve(app, id);
    await guide(app).locator('.guide-foot button').press('Enter');
  }
  await expect(app.page.getByRole('dialog')).toContainText(
    `${LESSONS.length} of ${LESSONS.length} solved`,
  );
});

test('a lesson comes in XML and TypeScript, and works without storage', async ({ app, page }) => {
  test.slow();
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'indexedDB'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
  });
  await openLesson(app, LESSONS[0]);
  for (const variant of ['XML', 'TypeScript']) {
    await control(app, variant).click();
    await expect(page.locator('header .picker').first()).toContainText(`(${variant})`);
    await app.settled();
    await control(app, 'Tour').click();
    await walkTour(app, variant);
    await solve(app, variant);
  }
  await control(app, 'XML').click();
  await expect(page.locator('header .picker').first()).toContainText('(XML)');
  await app.settled();
  await expect(guide(app)).toContainText('Solved!');
  await app.button('Learn').click();
  await expect(page.getByRole('dialog')).toContainText(`1 of ${LESSONS.length} solved`);
});

test('a question hides what is to come, and edits are kept as the learner’s copy', async ({
  app,
  page,
}) => {
  test.slow();
  await openLesson(app, LESSONS[0]);
  await control(app, 'XML').click();
  await expect(app.source).toContainText('<beans');
  await app.settled();
  expect(await app.savedTexts()).toEqual([]);

  const choices = guide(app).locator('.choice');
  while ((await choices.count()) === 0) await guide(app).locator('.onward').click();
  await expect(app.verdict.locator('output')).toBeHidden();
  await expect(page.locator('[data-future=true]').first()).toBeHidden();
  await expect(page.locator('[data-future=true]:visible')).toHaveCount(0);
  const before = await app.position.innerText();
  await choices.first().press('Enter');
  await expect(guide(app).locator('.outcome')).toHaveText(/^(Right|Not quite)/);
  await expect(control(app, 'Continue')).toBeFocused();
  await expect(app.position).not.toHaveText(before);

  await app.paste('class Main { public static void main(String[] a) { System.out.println(1); } }');
  await expect(guide(app)).toContainText('this run has no such step');
  await expect(guide(app)).toContainText('This is your edited copy');
  await page.reload();
  await expect(app.source).toContainText('println(1)');
  await control(app, 'Start over').click();
  await expect(app.source).toContainText('<beans');
  await control(app, 'Undo').click();
  await expect(app.source).toContainText('println(1)');

  await app.choose('A cycle that works');
  await expect(guide(app)).toBeHidden();
  expect(page.url()).not.toContain('lesson');
  await openLesson(app, LESSONS[0]);
  await expect(app.source).toContainText('println(1)');
});
