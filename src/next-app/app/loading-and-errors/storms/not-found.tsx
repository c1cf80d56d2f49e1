export default function StormNotFound() {
  return <h1>There is no such storm</h1>;
}
