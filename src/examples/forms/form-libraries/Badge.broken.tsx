import { useForm } from 'react-hook-form';
import { Field } from '../many-fields/Field';

export function Badge() {
  const { register, watch } = useForm({
    defaultValues: { name: '', company: '' },
  });
  // eslint-disable-next-line react-hooks/incompatible-library -- the pitfall
  const name = watch('name');

  return (
    <form className="card">
      <Field label="Name" {...register('name')} />
      <Field label="Company" {...register('company')} />
      <p role="status">Hello, I am {name.trim() || 'new here'}.</p>
    </form>
  );
}
