import { Component } from 'react';

const SLIDES = ['Harbour', 'Market', 'Lighthouse', 'Dunes'];

interface Props {
  seconds: number;
  showsNumber: boolean;
}

export class Slideshow extends Component<Props, { index: number }> {
  state = { index: 0 };
  timer: number | undefined;

  componentDidMount() {
    this.start();
  }

  componentWillUnmount() {
    clearInterval(this.timer);
  }

  start() {
    const delay = this.props.seconds * 1000;
    this.timer = window.setInterval(this.next, delay);
  }

  next = () => {
    this.setState(({ index }) => ({
      index: (index + 1) % SLIDES.length,
    }));
  };

  render() {
    const { index } = this.state;

    return (
      <div className="card">
        <h3>{SLIDES[index]}</h3>
        {this.props.showsNumber && <p>Slide {index + 1}</p>}
      </div>
    );
  }
}
