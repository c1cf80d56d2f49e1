import type { Slide } from './slides';

export function Picture({ slide }: { slide: Slide }) {
  const { title, land, sky, ground, sun } = slide;

  return (
    <svg
      className="slideshow__picture"
      viewBox="0 0 160 90"
      preserveAspectRatio="xMidYMax slice"
      role="img"
      aria-label={title}
      style={{ background: `linear-gradient(${sky.join()} 65%)` }}
    >
      {[24, 16, 9].map((radius, ring) => (
        <circle
          key={radius}
          cx={sun.x}
          cy={sun.y}
          r={radius}
          fill="#fff8e3"
          opacity={[0.1, 0.16, 1][ring]}
        />
      ))}
      {land.map((outline, depth) => (
        <path
          key={outline}
          d={outline}
          fill={`color-mix(in oklch, ${ground} ${40 + depth * 30}%, ${sky[1]})`}
        />
      ))}
    </svg>
  );
}
