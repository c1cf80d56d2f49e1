import type { GetServerSideProps } from 'next';
import { userFor, type User } from '@/lib/users';

interface Props {
  user: User;
}

export const getServerSideProps: GetServerSideProps<
  Props
> = async ({ req, resolvedUrl }) => {
  const user = userFor(req.cookies.session);
  if (!user) {
    const destination = `/login?next=${encodeURIComponent(resolvedUrl)}`;
    return { redirect: { destination, permanent: false } };
  }
  return { props: { user } };
};

export default function AccountPage({ user }: Props) {
  return <h1>{user.name}’s account</h1>;
}
