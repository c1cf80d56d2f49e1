export function Uncontrolled() {
  return (
    <label>
      Uncontrolled
      <input name="city" />
    </label>
  );
}
