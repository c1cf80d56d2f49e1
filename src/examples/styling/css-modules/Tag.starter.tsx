import type { ComponentProps } from 'react';
import styles from './Tag.module.css';

export function Tag(props: ComponentProps<'span'>) {
  return <span className={styles.tag} {...props} />;
}
