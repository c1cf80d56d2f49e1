import './offer.css';

export function Offer() {
  return (
    <section className="offer card">
      <h3 className="offer__title">Autumn sale</h3>
      <blockquote className="review">
        <h4 className="review__title">Lovely glaze</h4>
        <p>It has survived two house moves.</p>
      </blockquote>
    </section>
  );
}
