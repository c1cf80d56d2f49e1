import styles from './Recipe.module.css';
import { Tip } from './Tip';

export function Recipe() {
  return (
    <article className="card">
      <h3 className={styles.title}>Rye bread</h3>
      <p className={styles.summary}>Two hours, mostly waiting.</p>
      <Tip />
    </article>
  );
}
