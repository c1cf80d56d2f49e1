import { Component } from 'react';

export class Likes extends Component<object, { likes: number }> {
  state = { likes: 0 };

  like() {
    this.setState(({ likes }) => ({ likes: likes + 1 }));
  }

  render() {
    return (
      <button onClick={this.like}>Like ({this.state.likes})</button>
    );
  }
}
