import type { PreparedStory } from 'storybook/internal/types';
import { originOf, type ExampleModule } from '../../demo/example-module';
import type { LessonParameters } from '../addon-demo';

/** An exercise's starter file, under the name of the solution's file that it stands in for. */
export function starterOf(story: PreparedStory): Map<string, ExampleModule> | undefined {
  const { exercise } = story.parameters as LessonParameters;
  if (!exercise) return undefined;
  const module = originOf(exercise.starter)?.module;
  if (!module?.name.includes('.starter.')) {
    throw new Error(`The starter of "${story.name}" must be an export of a Name.starter.tsx file.`);
  }
  const name = module.name.replace('.starter.', '.');
  return new Map([[name, { ...module, name }]]);
}
