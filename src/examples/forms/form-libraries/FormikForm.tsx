import { useFormik } from 'formik';
import { Field } from '../many-fields/Field';
import { EMPTY, schema, type Values } from './schema';

interface FormikFormProps {
  onSubscribe: (values: Values) => void;
}

function validate(values: Values): Record<string, string> {
  const issues = schema.safeParse(values).error?.issues ?? [];
  return Object.fromEntries(
    issues.map(({ path, message }) => [path[0], message]),
  );
}

export function FormikForm({ onSubscribe }: FormikFormProps) {
  const { getFieldProps, handleSubmit, errors, touched } =
    useFormik({
      initialValues: EMPTY,
      validate,
      // Formik hands over the text as typed, so clean it here.
      onSubmit: async (values) => onSubscribe(schema.parse(values)),
    });
  const errorFor = (name: keyof Values) =>
    touched[name] ? errors[name] : undefined;

  return (
    <form
      className="card"
      aria-label="Formik"
      onSubmit={handleSubmit}
    >
      <h3>Formik</h3>
      <Field
        label="Email"
        inputMode="email"
        error={errorFor('email')}
        {...getFieldProps('email')}
      />
      <Field
        label="Repeat email"
        inputMode="email"
        error={errorFor('repeat')}
        {...getFieldProps('repeat')}
      />
      <label>
        Language
        <select {...getFieldProps('language')}>
          <option value="en">English</option>
          <option value="es">Español</option>
        </select>
      </label>
      <Field
        label="I accept the terms"
        type="checkbox"
        error={errorFor('terms')}
        {...getFieldProps({ name: 'terms', type: 'checkbox' })}
      />
      <button type="submit">Subscribe</button>
    </form>
  );
}
