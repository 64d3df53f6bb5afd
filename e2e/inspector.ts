import { test as base, expect, type FileChooser, type Page } from '@playwright/test';

export { expect };

export function beans(body: string): string {
  return `<beans xmlns="http://www.springframework.org/schema/beans">\n${body.trim()}\n</beans>\n`;
}

/** The page, in the words that a user would use. */
export class Inspector {
  constructor(readonly page: Page) {}

  panel(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  get verdict() {
    return this.page.locator('.verdict');
  }

  get sentence() {
    return this.panel('Current step').getByRole('heading');
  }

  get position() {
    return this.page.locator('.position');
  }

  get source() {
    return this.page.locator('.monaco-editor .view-lines');
  }

  /** The lines printed up to this step. */
  get printed() {
    return this.page.locator('.output-line[data-future=false]');
  }

  /** A row of the bean's details. */
  fact(label: string) {
    const term = this.page.locator('dt').getByText(label, { exact: true });
    return this.page.locator('.facts > div', { has: term }).locator('dd');
  }

  node(name: string) {
    return this.page.locator(`.bean[data-name="${name}"]`);
  }

  edge(from: string, to: string) {
    return this.page.locator(`.link-edge[data-from="${from}"][data-to="${to}"]`);
  }

  proxy(bean: string) {
    return this.page.locator(`.proxy[data-proxy="${bean}"]`);
  }

  /** The lines of the console, with their results. */
  get typed() {
    return this.page.locator('.typed');
  }

  get prompt() {
    return this.page.getByRole('textbox', { name: 'Code to run after refresh' });
  }

  async type(line: string) {
    await this.prompt.fill(line);
    await this.prompt.press('Enter');
    await this.settled();
  }

  /** Goes to the step of a console line, by its place among them. */
  async goToTyped(index: number) {
    await this.typed.nth(index).locator('.said').click();
  }

  tier(number: number) {
    return this.panel(`Tier ${number}`).locator('[data-bean] .clip');
  }

  async open() {
    await this.page.goto('./');
    await this.settled();
    await expect(this.source).toBeVisible();
  }

  async settled() {
    await expect(this.verdict).toHaveAttribute('aria-busy', 'false', { timeout: 40_000 });
  }

  /** Replaces the open file's text through the clipboard. */
  async paste(text: string) {
    await this.page.locator('.monaco-editor').click();
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.press(text === '' ? 'Delete' : 'ControlOrMeta+v');
    await expect.poll(() => this.savedTexts()).toContain(text);
    await this.page.keyboard.press('Escape');
    await this.settled();
  }

  savedTexts(): Promise<string[]> {
    return this.page.evaluate(async () => {
      const result = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open('beanscope'));
      const records = await result(database.transaction('parts').objectStore('parts').getAll());
      database.close();
      return records.filter(({ part }) => part.startsWith('file:')).map(({ text }) => text);
    });
  }

  /** Opens something from disk, by that item of the menu. */
  async pick(item: string, files: Parameters<FileChooser['setFiles']>[0]) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Open project').click();
    await this.page.getByRole('menuitem', { name: item }).click();
    await (await chooser).setFiles(files);
  }

  async choose(workspace: string) {
    await this.page.locator('header .picker').first().click();
    await this.page.getByRole('menuitemcheckbox', { name: workspace }).click();
    await expect(this.page.locator('header .picker').first()).toContainText(workspace);
    await this.settled();
  }

  async tab(name: string) {
    await this.page.getByRole('tab', { name }).click();
  }

  async stepTo(sentence: RegExp, key = 'ArrowRight') {
    while (!sentence.test(await this.sentence.innerText())) {
      const before = await this.position.innerText();
      await this.page.keyboard.press(key);
      await expect(this.position, `no step says ${sentence}`).not.toHaveText(before);
    }
  }

  /** The text of the line that the editor has lit. */
  litLine(): Promise<string | undefined> {
    return this.page.evaluate(() => {
      const top = (element: Element | null) => element?.getBoundingClientRect().top;
      const lit = top(document.querySelector('.view-overlays .lit-line'));
      const line = [...document.querySelectorAll('.view-line')].find((each) => top(each) === lit);
      return line?.textContent.replaceAll('\u00a0', ' ').trim();
    });
  }
}

/** Every test also fails on an uncaught error in the page, or on a panel that could not be drawn. */
export const test = base.extend<{ app: Inspector }>({
  permissions: ['clipboard-read', 'clipboard-write'],
  app: async ({ page }, provide) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' &&
        !message.text().startsWith('Failed to load') &&
        errors.push(message.text()),
    );
    await provide(new Inspector(page));
    expect(errors).toEqual([]);
  },
});
