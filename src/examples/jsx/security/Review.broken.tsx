export function Review({ html }: { html: string }) {
  return <div dangerouslySetInnerHTML={{ __html: html }} />;
}
