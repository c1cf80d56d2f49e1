import styles from './Tip.module.css';

export function Tip() {
  return (
    <div className={styles.tip}>
      <h4 className={styles.title}>Wet your hands</h4>
      <p>The dough will not stick to them.</p>
    </div>
  );
}
