import './plan.css';

export function Plans() {
  return (
    <div className="columns">
      <article className="plan" aria-label="Solo">
        <h3 className="plan__name">Solo</h3>
        <p className="plan__price">€4</p>
      </article>
      <article className="plan plan--featured" aria-label="Team">
        <h3 className="plan__name">Team</h3>
        <p className="plan__price">€12</p>
      </article>
    </div>
  );
}
