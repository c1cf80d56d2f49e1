import styled from 'styled-components';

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

export function StyledCard() {
  return (
    <Card aria-label="styled-components">
      <h3>Pottery for beginners</h3>
      <p>In styled-components</p>
      <p>€40</p>
    </Card>
  );
}
