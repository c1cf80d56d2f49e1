import { useForm, useWatch, type Control } from 'react-hook-form';
import { Field } from '../many-fields/Field';

type Values = { name: string; company: string };

function Preview({ control }: { control: Control<Values> }) {
  const name = useWatch({ control, name: 'name' });
  return (
    <p role="status">Hello, I am {name.trim() || 'new here'}.</p>
  );
}

export function Badge() {
  const { register, control } = useForm({
    defaultValues: { name: '', company: '' },
  });

  return (
    <form className="card">
      <Field label="Name" {...register('name')} />
      <Field label="Company" {...register('company')} />
      <Preview control={control} />
    </form>
  );
}
