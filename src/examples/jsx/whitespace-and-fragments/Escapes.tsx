import type { ReactNode } from 'react';

function Row(props: { name: string; children: ReactNode }) {
  return (
    <tr>
      <th scope="row">{props.name}</th>
      <td>{props.children}</td>
    </tr>
  );
}

export function Escapes() {
  return (
    <table>
      <tbody>
        <Row name="Entity in JSX text">Fish &amp; chips</Row>
        <Row name="Entity in a string">{'Fish &amp; chips'}</Row>
        <Row name="Backslash in JSX text">Caf\u00e9</Row>
        <Row name="Backslash in a string">{'Caf\u00e9'}</Row>
        <Row name="Angle brackets">&lt;b&gt; or {'<b>'}</Row>
        <Row name="Braces">{'{name}'}</Row>
      </tbody>
    </table>
  );
}
