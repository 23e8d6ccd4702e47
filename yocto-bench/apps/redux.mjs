import { legacy_createStore as createStore, combineReducers, applyMiddleware, bindActionCreators } from "redux";
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const count = (state = 0, action) => (action.type === "add" ? state + 1 : state);
  const last = (state = "", action) => action.name ?? state;
  const thunk = (store) => (next) => (action) => (typeof action === "function" ? action(store.dispatch) : next(action));
  const store = createStore(combineReducers({ count, last }), applyMiddleware(thunk));
  store.subscribe(() => console.log(store.getState()));
  bindActionCreators({ add: (name) => (dispatch) => dispatch({ type: "add", name }) }, store.dispatch).add(input("tea"));
} while (process.env.APP_AGAIN);
