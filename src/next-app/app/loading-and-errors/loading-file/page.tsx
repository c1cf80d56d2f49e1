export default function CoastPage() {
  return <h1>Welcome to the coast</h1>;
}
