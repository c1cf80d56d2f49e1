import { Section } from './Section';

export function Menu() {
  return (
    <Section title="Menu">
      <Section title="Breads" />
      <Section title="Cakes" />
    </Section>
  );
}
