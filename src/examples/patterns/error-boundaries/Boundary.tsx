import { Component, type ReactNode } from 'react';

interface Props {
  /** What to call the part that failed. */
  name: string;
  children: ReactNode;
}

export class Boundary extends Component<Props> {
  state = { hasError: false };

  // Chooses what to render next.
  static getDerivedStateFromError() {
    return { hasError: true };
  }

  // The place to tell your error tracker.
  componentDidCatch(error: Error) {
    console.log('Reported:', error.message);
  }

  render() {
    if (!this.state.hasError) return this.props.children;

    return (
      <div className="stack" role="alert">
        <p>{this.props.name} is unavailable.</p>
        <button onClick={() => this.setState({ hasError: false })}>
          Try again
        </button>
      </div>
    );
  }
}
