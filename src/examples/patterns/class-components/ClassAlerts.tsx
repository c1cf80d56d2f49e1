import { Component } from 'react';

interface State {
  isOn: boolean;
}

export class ClassAlerts extends Component<object, State> {
  state = { isOn: false };

  componentDidUpdate(_props: object, previous: State) {
    if (previous.isOn !== this.state.isOn) {
      console.log(`class saves ${this.state.isOn}`);
    }
  }

  render() {
    return (
      <label className="card">
        <input
          type="checkbox"
          checked={this.state.isOn}
          onChange={(event) =>
            this.setState({ isOn: event.target.checked })
          }
        />
        Alerts (the class)
      </label>
    );
  }
}
