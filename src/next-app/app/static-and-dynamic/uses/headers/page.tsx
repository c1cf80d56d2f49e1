import { headers } from 'next/headers';

export default async function WelcomePage() {
  const language = (await headers()).get('accept-language');
  return <h1>{language?.startsWith('de') ? 'Hallo' : 'Hello'}</h1>;
}
