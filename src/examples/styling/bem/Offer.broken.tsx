import './offer.broken.css';

export function Offer() {
  return (
    <section className="offer card">
      <h3 className="title">Autumn sale</h3>
      <blockquote className="review">
        <h4 className="title">Lovely glaze</h4>
        <p>It has survived two house moves.</p>
      </blockquote>
    </section>
  );
}
