import { useState } from 'react';
import { Task } from './Task';

export function Tasks() {
  const [tasks, setTasks] = useState([
    { id: 1, title: 'Buy milk' },
    { id: 2, title: 'Pay rent' },
    { id: 3, title: 'Call Ana' },
  ]);

  function remove(id: number) {
    setTasks(tasks.filter((task) => task.id !== id));
  }

  return (
    <ul>
      {tasks.map((task) => (
        <Task
          key={task.id}
          title={task.title}
          onRemove={() => remove(task.id)}
        />
      ))}
    </ul>
  );
}
