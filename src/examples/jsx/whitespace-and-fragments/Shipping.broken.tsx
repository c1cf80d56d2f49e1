export function Shipping({ day }: { day: string }) {
  return (
    <div className="card">
      <p>
        Your parcel has left our warehouse, and the courier says
        that it will reach your door in the afternoon on
        <strong>{day}</strong>
      </p>
    </div>
  );
}
