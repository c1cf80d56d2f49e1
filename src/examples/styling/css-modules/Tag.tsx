import clsx from 'clsx';
import type { ComponentProps } from 'react';
import styles from './Tag.module.css';

export function Tag({
  className,
  ...props
}: ComponentProps<'span'>) {
  return (
    <span className={clsx(styles.tag, className)} {...props} />
  );
}
