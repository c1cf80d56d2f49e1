import type { GetServerSideProps } from 'next';

interface Props {
  term: string;
  currency: string;
  language: string;
}

export const getServerSideProps: GetServerSideProps<
  Props
> = async ({ query, req }) => {
  // A parameter that is given twice arrives as an array.
  const [term = ''] = [query.q].flat();
  const currency = req.cookies.currency ?? 'USD';
  const language = req.headers['accept-language'] ?? 'en';
  return { props: { term, currency, language } };
};

export default function SearchPage(props: Props) {
  return (
    <div className="card">
      <h1>Search for “{props.term}”</h1>
      <p>Currency: {props.currency}</p>
      <p>Language: {props.language}</p>
    </div>
  );
}
