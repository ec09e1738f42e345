import { readFileSync } from 'node:fs';
import license from 'rollup-plugin-license';

const RULE = `\n\n${'-'.repeat(80)}\n\n`;

function noticeOf(dependency: license.Dependency): string {
  const { name, version, license: terms, author, licenseText, noticeText } = dependency;
  const heading = `${name} ${version} (${terms})`;
  return [heading, licenseText ?? author?.text(), noticeText].filter(Boolean).join('\n\n').trim();
}

/**
 * A bundler plugin that writes the licence of every package in the bundle to `file`. `further` are
 * notice files that the plugin cannot find: those of fonts, and of code that a package bundles.
 */
export function thirdPartyNotices(
  file: string,
  further: readonly string[] = [],
): ReturnType<typeof license> {
  const template = (dependencies: license.Dependency[]): string =>
    [
      'This part of NLPQL Workbench includes the following third-party software.',
      ...dependencies
        .filter(({ name }) => name !== 'nlpql-workbench')
        .map(noticeOf)
        .sort(),
      ...further.map((path) => `${path}\n\n${readFileSync(`node_modules/${path}`, 'utf8')}`),
    ].join(RULE);
  return license({
    sourcemap: false,
    thirdParty: { multipleVersions: true, output: { file, template } },
  });
}
