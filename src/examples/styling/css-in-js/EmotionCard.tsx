import styled from '@emotion/styled';

const Card = styled.article`
  padding: 16px;
  border-top: 4px solid var(--violet);
  border-radius: 4px;
  background: var(--violet-soft);

  & > p:last-of-type {
    font-weight: 700;
  }

  @media (min-width: 200px) {
    padding: 20px;
  }
`;

export function EmotionCard() {
  return (
    <Card aria-label="Emotion">
      <h3>Pottery for beginners</h3>
      <p>In Emotion</p>
      <p>€40</p>
    </Card>
  );
}
