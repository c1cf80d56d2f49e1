import styles from './Listing.module.css';
import { Tag } from './Tag';

export function Listing() {
  return (
    <article className="card">
      <h3>Serving bowl</h3>
      <div className="row">
        <Tag>Stoneware</Tag>
        <Tag className={styles.available}>In stock</Tag>
        <Tag className={styles.sale}>Half price</Tag>
      </div>
    </article>
  );
}
