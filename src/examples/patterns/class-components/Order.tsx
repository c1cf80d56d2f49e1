import { Component } from 'react';

interface Props {
  product: string;
  packSize: number;
}

interface State {
  quantity: number;
  isGift: boolean;
}

export class Order extends Component<Props, State> {
  state = { quantity: 0, isGift: false };

  addPack = () => {
    this.setState((state, props) => ({
      quantity: state.quantity + props.packSize,
    }));
  };

  render() {
    const { quantity, isGift } = this.state;

    return (
      <div className="card">
        <h3>{this.props.product}</h3>
        <button onClick={this.addPack}>Add a pack</button>
        <label>
          <input
            type="checkbox"
            checked={isGift}
            onChange={(event) =>
              this.setState({ isGift: event.target.checked })
            }
          />
          Gift wrap ({quantity} items)
        </label>
        <pre role="status">{JSON.stringify(this.state)}</pre>
      </div>
    );
  }
}
