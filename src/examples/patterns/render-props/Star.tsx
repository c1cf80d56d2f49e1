export interface IconProps {
  size: number;
  fill: string;
}

export function Star({ size, fill }: IconProps) {
  return (
    <svg
      aria-hidden
      viewBox="0 0 20 20"
      width={size}
      height={size}
      fill={fill}
      stroke="currentColor"
    >
      <path d="M10 1l3 6 6 1-4.5 4.5 1 6.5-5.5-3-5.5 3 1-6.5L1 8l6-1z" />
    </svg>
  );
}
