export function Language() {
  const language =
    typeof window === 'undefined'
      ? 'unknown'
      : window.navigator.language;

  return <p>Your language: {language}</p>;
}
