function Amounts(props: { count: number; price: number }) {
  return (
    <div>
      <td>{props.count}</td>
      <td>£{props.count * props.price}</td>
    </div>
  );
}

export function Invoice() {
  return (
    <table>
      <thead>
        <tr>
          <th>Item</th>
          <th>Quantity</th>
          <th>Total</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <td>Mug</td>
          <Amounts count={2} price={12} />
        </tr>
      </tbody>
    </table>
  );
}
