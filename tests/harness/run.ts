import preview from '#.storybook/preview';

const meta = preview.meta({ title: 'Harness' });

/** Takes a story through the same lifecycle as `test:stories`, and rejects if it fails. */
export async function run(story) {
  await preview.composed.beforeAll();
  await meta.story({ name: 'Sample', ...story }).run();
}
