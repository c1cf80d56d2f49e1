interface EditorProps {
  name: string;
  onChange: (name: string) => void;
}

export function Editor({ name, onChange }: EditorProps) {
  return (
    <label>
      Name on the ticket
      <input
        value={name}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}

export function Preview({ name }: { name: string }) {
  return <p>Admit one: {name.trim() || 'guest'}</p>;
}

export function Programme() {
  return <h3>Tonight: Bach, Price and Ravel</h3>;
}
