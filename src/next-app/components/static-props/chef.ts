interface Chef {
  name: string;
  speciality: string;
  salary: number;
}

/** Sample data, in the shape of a row of a staff table. */
export async function getChef(): Promise<Chef> {
  return { name: 'Maya', speciality: 'Bread', salary: 52000 };
}
