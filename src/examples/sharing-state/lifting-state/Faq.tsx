import { useState } from 'react';

const TOPICS = [
  { title: 'Refunds', text: 'Up to a day before the show.' },
  { title: 'Parking', text: 'Free after six, behind the hall.' },
  { title: 'Late arrivals', text: 'We seat you at the interval.' },
];

export function Faq() {
  const [openTitle, setOpenTitle] = useState<string | null>(null);

  function toggle(title: string) {
    setOpenTitle(title === openTitle ? null : title);
  }

  return TOPICS.map(({ title, text }) => (
    <Topic
      key={title}
      title={title}
      text={text}
      isOpen={title === openTitle}
      onToggle={() => toggle(title)}
    />
  ));
}

interface TopicProps {
  title: string;
  text: string;
  isOpen: boolean;
  onToggle: () => void;
}

function Topic({ title, text, isOpen, onToggle }: TopicProps) {
  return (
    <div className="row">
      <button aria-expanded={isOpen} onClick={onToggle}>
        {title}
      </button>
      {isOpen && <p>{text}</p>}
    </div>
  );
}
